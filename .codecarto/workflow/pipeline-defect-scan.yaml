workflow_name: defect-scan
workflow_version: 1
workflow_goal: Find the defects in a system that will stay in service.
source_location: ../
validation_protocol: workflow/VALIDATE.md
phase_order:
  - architecture
  - defect-scan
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

  - id: defect-scan
    purpose: Find the defects that a maintainer must fix and a port must not copy, in six passes.
    skill_path: findings/defect-scan/SKILL.md
    output_template: templates/defect-report.md
    depends_on: [architecture]
    primary_output: findings/defect-scan/defect-report.md
    required_reads:
      - findings/architecture/architecture-map.md
      - findings/defect-scan/passes/01-logic.md
      - findings/defect-scan/passes/02-error-handling.md
      - findings/defect-scan/passes/03-concurrency.md
      - findings/defect-scan/passes/04-security.md
      - findings/defect-scan/passes/05-api-contracts.md
      - findings/defect-scan/passes/06-configuration.md
    checks: [evidence, coverage, defects, second-reader]
    completion_criteria:
      - Each of the six passes says what it examined, even if it found nothing.
      - Every defect has a concrete trigger, and the guard that would prevent it was looked for.
      - Severity follows from consequence and reach; no style remark is listed as a defect.
      - The summary agrees with the entries and says what to fix first.
      - Coverage says what was read, and what was skipped and why.
    handoff_requirements:
      - Every open question of the report is in the handoff, numbered from scan-Q1.
