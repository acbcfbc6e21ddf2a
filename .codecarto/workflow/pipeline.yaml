workflow_name: full
workflow_version: 1
workflow_goal: Specify a rewrite, without a defect scan.
source_location: ../
validation_protocol: workflow/VALIDATE.md
phase_order:
  - architecture
  - contracts
  - protocols
  - porting
  - reimplementation-spec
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

  - id: porting
    purpose: Turn the earlier reports into decisions on what a port keeps, changes and drops.
    skill_path: findings/porting/SKILL.md
    output_template: templates/reverse-engineering-bundle.md
    depends_on: [contracts, protocols]
    primary_output: findings/porting/reverse-engineering-bundle.md
    required_reads:
      - findings/architecture/architecture-map.md
      - findings/contracts/behavioral-contracts.md
      - findings/protocols/protocols-and-state.md
    checks: [evidence]
    completion_criteria:
      - Every feature of the contracts report is ranked, with a reason and an owning layer.
      - Each hazard says what a straight translation would get wrong and what to do instead.
      - Every reported defect has a disposition and keeps its second reader's verdict.
      - Conflicts between reports are settled from source or left as open questions.
      - The summary and glossary make sense to someone who has read nothing else.
    handoff_requirements:
      - Every open question of the report is in the handoff, numbered from port-Q1.

  - id: reimplementation-spec
    purpose: Specify a replacement that can be built and accepted in any language without the old source.
    skill_path: findings/reimplementation-spec/SKILL.md
    output_template: templates/reimplementation-spec.md
    depends_on: [porting]
    primary_output: findings/reimplementation-spec/reimplementation-spec.md
    required_reads:
      - findings/contracts/behavioral-contracts.md
      - findings/protocols/protocols-and-state.md
      - findings/porting/reverse-engineering-bundle.md
    checks: [evidence]
    completion_criteria:
      - Every core and important feature has testable requirements and an owning module.
      - Formats, states and dependencies are specified without the old source or its language.
      - Deliberate changes from the old behaviour are marked, with the reason.
      - Every requirement has an acceptance scenario, and every build step an exit check.
      - Each question still open is a known unknown, with a way to settle it.
    handoff_requirements:
      - Every open question of the report is in the handoff, numbered from spec-Q1.
