# Settings for the codecarto command and the Pi extension. The values shown are the defaults.

orchestrator:
  # Before a phase, have a model read the last closeout and point the next agent at what matters in it.
  # Costs one more model call a phase.
  llm_steer_next_phase: false

evidence:
  # Give each critical or high defect to a fresh agent that tries to refute it.
  second_reader: true

index:
  # Globs from the repository root, such as "src/**". An empty include means every file.
  include: []
  exclude: []
