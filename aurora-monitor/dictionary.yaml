# What automatic captions make of Aurora's words: the right spelling, then the misheard forms.
# A form is replaced only as whole words, in any letter case, with a space or a hyphen between them.
# Near spellings of these terms, of manual.terms and of the glossary's are corrected without being listed.
corrections:
  Boronide: [boron ide, born hide]
  CIWS: [see-wis, see wiz]
  Corbomite: [corbomite]
  Duranium: [uranium, durainium]
  Mercassium: [merc-assium]
  Sorium: [thorium]
  Trans-Newtonian: [trans newtonian]
