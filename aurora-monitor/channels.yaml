# The YouTube channels to watch. "aurora-monitor channels add" and "channels remove" edit this file.
# docs/reference/sources.md has the criteria for listing one. Removing sets "active: false".
channels:
  # These two are the ones that section 1.1 of the manual links to.
  - id: UCQEGuZWLqCs0c8vaJ0trM3A
    name: Defran Strategy
    url: https://www.youtube.com/channel/UCQEGuZWLqCs0c8vaJ0trM3A
    added: 2026-12-25
    category: tutorial
    active: true
  - id: UCC_GG3BqJqdf9tEoZfxJ1kw
    name: MO Chad
    url: https://www.youtube.com/channel/UCC_GG3BqJqdf9tEoZfxJ1kw
    added: 2026-12-25
    category: tutorial
    active: true
