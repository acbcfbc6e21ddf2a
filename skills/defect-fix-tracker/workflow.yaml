after_pipeline: true
workflow_name: defect-fix-tracker
workflow_version: 1
workflow_goal: Say what became of every defect that the scans reported.
phase_order:
  - track
phases:
  - id: track
    purpose: Judge each reported defect against today's source as fixed, deferred, accepted or open.
    skill_path: SKILL.md
    output_template: references/report-template.md
    depends_on: []
    primary_output: defect-fix-tracker.md
    required_reads: []
    checks: [evidence]
    completion_criteria:
      - Every defect of every scan report appears exactly once, with its id, severity and second reader's verdict.
      - Each fixed defect cites today's source and says why its trigger no longer does harm.
      - Each deferred or accepted defect cites the maintainers' own record of that decision.
      - Each open defect says what remains and what to do next.
      - The summary's counts add up to the number of defects reported.
