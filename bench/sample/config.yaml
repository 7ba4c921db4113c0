manual:
  version: 1.2.0
  terms: [Skyhaul]

sources:
  forum:
    type: discourse
    url: https://forum.skyhaul.example
    developers: { example_dev: Example Developer }
