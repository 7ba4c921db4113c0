name: aurora-monitor
description: Watches forums, videos and chat for evidence on the unverified claims of a Markdown manual
branding:
  icon: eye
  color: purple

inputs:
  github-token:
    description: A token with write access to contents, issues and discussions
    default: ${{ github.token }}
  llm-key:
    description: The key of the language model that `match.llm` names, if it needs one
    default: ''
  mode:
    description: '`steady-state` reads what is new; `backfill` walks the history once and never comments; `commands` carries out replies and reads no source'
    default: steady-state
  source:
    description: The names of the sources to run, separated by commas; all enabled ones when empty
    default: ''
  config:
    description: The configuration file
    default: aurora-monitor/config.yaml
  dry-run:
    description: Print what would be posted, and write nothing
    default: 'false'
  fixtures:
    description: A folder of recorded responses to read in place of the network; implies `dry-run`
    default: ''

outputs:
  scanned:
    description: The posts, videos and messages read
  matched:
    description: The new High and Medium matches
  triaged:
    description: The new triage entries
  digest-url:
    description: The address of the last digest or report that this run posted, or empty
  pull-request-url:
    description: The address of the open pull request of citations, or else of a correction, or empty

runs:
  using: node24
  main: action/index.mjs
