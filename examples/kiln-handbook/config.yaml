# Paths are relative to this folder, and the forum's address is answered from forum/responses.yaml.
manual:
  path: handbook
  version: 3.2
  terms: [Emberline]
  glossary: terms.md
  reference_headings: [Notes]
  marker:
    open: '['
    word: citation needed
    issue_prefix: GH-
    close: ']'

issues:
  label: needs-source

citation:
  in_text: '[^$number]'
  entry: '[^$number]: $source'
  post: '$author, ["$title"]($url), $site, $date. $detail.'
  developer: '$author (the maker), ["$title"]($url), $site, $date. $detail.'

sources:
  forum:
    type: discourse
    url: https://owners.emberline.example
    site_name: Emberline Owners' Forum
    developers: { example_engineer: Example Engineer }
