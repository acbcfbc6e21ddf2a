workflow_name: architecture-only
workflow_version: 1
workflow_goal: Give a newcomer a map of the system.
source_location: ../
validation_protocol: workflow/VALIDATE.md
phase_order:
  - architecture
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
