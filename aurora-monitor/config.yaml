# The set-up for the Aurora 4X manual. docs/reference/configuration.md lists every key.
manual:
  path: .
  version: 2.7.1
  exclude:
    - /aurora_monitor # the old monitor's folder, whose reports are no pages of the manual
    # A list here replaces the default one, which follows.
    - AGENTS.md
    - CLAUDE.md
    - CODE_OF_CONDUCT.md
    - CONTRIBUTING.md
    - LICENSE.md
    - /CHANGELOG.md
    - /SECURITY.md
    - /aurora-monitor
    - /vendor
    - _site
  urls:
    - https://github.com/ErikEvenson/aurora-manual
  terms:
    - Aurora 4X
    - Aurora4X
    - Aurora C#
    - C# Aurora
    - Trans-Newtonian
    - Duranium
    - Neutronium
    - Corbomite
    - Tritanium
    - Boronide
    - Mercassium
    - Vendarite
    - Sorium
    - Uridium
    - Corundium
    - Gallicite

match:
  meaning: true # read meaning with two local models too (docs/guides/local-models.md)
  other_editions: [VB6] # the game before its C# rewrite, whose rules the developer often recalls

issues:
  label: unverified
  required: false # some markers name no issue

citation:
  closing: "Verified in commit $commit. Source: $credit\n\nClaim: $claim\n\nCited in $file as reference $label."

settle:
  pull_requests: true
  checklists: true
  corrections: true # once match.llm names a language model

digest:
  category: Monitor Digests

state:
  path: aurora-monitor/state.json
  # branch: monitor-state # for a repository whose default branch is protected

sources:
  forum:
    type: discourse
    url: https://aurora4x.com
    site_name: Aurora Forums
    developers:
      AuroraSteve: Steve Walmsley
    watch_topics: [49, 1268] # the v3.0.0 and v3.1.0 changes lists; newer ones are found by themselves
    keywords: [bug, mechanics, formula, tested]

  youtube:
    type: youtube
    channels: aurora-monitor/channels.yaml
    dictionary: aurora-monitor/dictionary.yaml
    captions: aurora-monitor/captions
    terms: [Aurora]
    search: Aurora 4X

  # Off until REDDIT_CLIENT_ID and REDDIT_CLIENT_SECRET are set. Run "init" with them set for its workflow.
  reddit:
    type: reddit
    subreddits: [aurora4x, aurora]
    skip_flairs: ["Captain's Log", Skunkworks, Out of this World, META]
    # developers: { USER_NAME: Steve Walmsley } # once his account is confirmed

  # Off until DISCORD_BOT_TOKEN and the channels' ids are set. Run "init" with them set for its workflow.
  discord:
    type: discord
    channels: []

  inbox:
    type: inbox
