# The markers, the issues and the citation are as "init" proposes them. Paths are relative to this folder.
manual:
  path: src
  markers: ['(TODO)', '<!-- TODO -->', 'TODO:', ':::warning to be verified']

issues:
  required: false

citation:
  in_text: '[^$number]'
  entry: '[^$number]: $source'

sources:
  forum:
    type: discourse
    url: https://forum.pocketbox.example
    developers: { example_designer: Example Designer }
