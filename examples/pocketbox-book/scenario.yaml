# The circumstances of a run on this example.
now: 2026-03-08T08:00:00Z
repository: example/pocketbox-book
