"""Small passes over the model that find mistakes, and the release diff."""
