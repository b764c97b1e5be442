"""Definition files to the model, with writers beside their readers."""
