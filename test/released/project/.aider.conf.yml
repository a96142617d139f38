read:
  - AGENTS.md
  - context.toon
  - NOTES.md
