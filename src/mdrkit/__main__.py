"""`python -m mdrkit` is the `mdr` command."""

from mdrkit.cli.main import main

raise SystemExit(main())
