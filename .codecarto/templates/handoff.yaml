# Put text under >-, as here: bare colons, quotes and backticks break YAML.
schema_version: 1
phase_id: contracts # this phase
owner_notes:
  - >-
    What would save the next reader time.
open_questions: # [] if none
  - id: con-Q1
    kind: needs-runtime-test # or needs-maintainer-decision, needs-more-reading, defer-to-phase
    description: >-
      What is unknown.
    deferred_reason: >-
      Why reading did not settle it.
carry_forward: [] # leads for a later phase: the same keys, ids from con-CF1, plus target_phase
open_question_closures: [] # each has id, and evidence: a citation with quote
carry_forward_closures: [] # ids that you dealt with
closeout_summary: >-
  Two sentences on what you learned.
