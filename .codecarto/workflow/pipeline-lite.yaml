workflow_name: lite
workflow_version: 1
workflow_goal: Explain a system's structure, behaviour and formats, with no plan to port it.
source_location: ../
validation_protocol: workflow/VALIDATE.md
phase_order:
  - architecture
  - contracts
  - protocols
phases:
  - id: architecture
    purpose: Map what the system is for, how it is divided, how it runs and what it keeps.
    skill_path: findings/architecture/SKILL.md
    output_template: templates/architecture-map.md
    depends_on: []
    primary_output: findings/architecture/architecture-map.md
    required_reads: []
    checks: [evidence, coverage]
    completion_criteria:
      - Each layer has a responsibility and a dependency direction, with the exceptions named.
      - Public surfaces and durable stores are listed with the code that owns them.
      - One real operation is traced from entry to final effect, cited at each hop.
      - Start-up, shutdown, concurrency and build are described from source.
      - Porting priorities are ranked, with reasons.
      - Coverage says what was read, and what was skipped and why.
    handoff_requirements:
      - Every open question of the report is in the handoff, numbered from arch-Q1.

  - id: contracts
    purpose: Record the behaviour that users and callers rely on, precisely enough to test from outside.
    skill_path: findings/contracts/SKILL.md
    output_template: templates/behavioral-contracts.md
    depends_on: [architecture]
    primary_output: findings/contracts/behavioral-contracts.md
    required_reads:
      - findings/architecture/architecture-map.md
    checks: [evidence, coverage]
    completion_criteria:
      - Each feature gives its trigger, inputs, defaults, outputs, effects and errors.
      - Authorization and configuration precedence come from the code that enforces them.
      - Docs and tests were compared with the code, and conflicts cite both sides.
      - Each feature has a black-box check with concrete values; failures are checked too.
      - Coverage says what was read, and what was skipped and why.
    handoff_requirements:
      - Every open question of the report is in the handoff, numbered from con-Q1.

  - id: protocols
    purpose: Record what crosses each boundary and what is stored, precisely enough to interoperate.
    skill_path: findings/protocols/SKILL.md
    output_template: templates/protocols-and-state.md
    depends_on: [architecture]
    primary_output: findings/protocols/protocols-and-state.md
    required_reads:
      - findings/architecture/architecture-map.md
    checks: [evidence]
    completion_criteria:
      - Each boundary names both ends, its encoding and what happens on failure.
      - Messages and stored schemas are given field by field, from both writer and reader.
      - Each state machine lists its transitions, guards and treatment of unexpected events.
      - Each compatibility hazard says what would break, and for whom.
    handoff_requirements:
      - Every open question of the report is in the handoff, numbered from proto-Q1.
