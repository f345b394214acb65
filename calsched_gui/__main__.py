from calsched_gui.cli import main

raise SystemExit(main())
