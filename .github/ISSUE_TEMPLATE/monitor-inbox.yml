# The monitor finds the fields by their labels. GitHub gives the issue its label only if that label exists.
name: Evidence for the manual
description: Hand in something that you read elsewhere and that confirms or corrects the manual
title: 'Evidence: '
labels: [monitor-inbox]
body:
  - type: markdown
    attributes:
      value: >-
        The monitor compares the passage with the manual, answers here and closes this issue.
        What you enter is public and may be kept in this repository's history.
        For words from a closed place, such as a Discord server, ask their author first.
  - type: input
    id: link
    attributes:
      label: Link
      description: The address of the very post, comment or message. For a video, include the time.
      placeholder: https://
    validations:
      required: true
  - type: input
    id: author
    attributes:
      label: Author
      description: Who wrote or said it, by their user name there.
    validations:
      required: true
  - type: input
    id: date
    attributes:
      label: Date
      description: When they did.
      placeholder: YYYY-MM-DD
    validations:
      required: true
  - type: textarea
    id: passage
    attributes:
      label: Passage
      description: Their exact words, with none of yours. A few sentences are enough.
      render: text
    validations:
      required: true
