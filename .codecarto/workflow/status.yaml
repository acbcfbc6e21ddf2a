# Progress of the analysis. The codecarto command keeps this file; without it, GUIDE.md says how.
schema_version: 1
project_name: ""
pipeline: workflow/pipeline-full-with-deep-audit.yaml
current_phase: architecture
last_updated: ""
next_actions:
  - Run the architecture phase.
phases:
  architecture:
    status: pending
    owner_notes: []
    outputs_present: []
    open_questions: []
    carry_forward: []
  defect-scan-mechanical:
    status: pending
    owner_notes: []
    outputs_present: []
    open_questions: []
    carry_forward: []
  contracts:
    status: pending
    owner_notes: []
    outputs_present: []
    open_questions: []
    carry_forward: []
  protocols:
    status: pending
    owner_notes: []
    outputs_present: []
    open_questions: []
    carry_forward: []
  defect-scan-semantic:
    status: pending
    owner_notes: []
    outputs_present: []
    open_questions: []
    carry_forward: []
  porting:
    status: pending
    owner_notes: []
    outputs_present: []
    open_questions: []
    carry_forward: []
  reimplementation-spec:
    status: pending
    owner_notes: []
    outputs_present: []
    open_questions: []
    carry_forward: []
