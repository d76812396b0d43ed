# The dossier's words. They are model-written.
decimal_mark: .
closing_quote: '"'
title: Test report
subtitle: Level crossing controller
number: No.
issued: Issued
page: Page
only_this_item: The results relate only to the item tested.
virtual: 'VIRTUAL BENCH: not acceptance evidence'
spread: 'SEVERAL UNITS: none has had every test'
incomplete: INCOMPLETE RUN
damaged: SEAL BROKEN
conforms: The unit conforms to {documents}
does_not_conform: The unit does not conform to {documents}
not_shown: Conformity is not shown
no_evidence: Conformity is not shown, as this run is no evidence of it
clause_counts: of the mandatory clauses ({total}), {passed} passed, {failed} failed and {open} not shown
virtual_text: The unit and the instruments were simulated.
cycles_text: 'Endurance cycles judged: {judged}. Not passed: {failures}.'
confidence_text: 'They support at most one failure in {figure} cycles ({clause}) with a confidence of {percent}%.'
incomplete_text: A run ended before its last test.
narrowed_text: A run held only a part of its plan.
retested_text: 'Tests and steps that passed only on a retest: {count}.'
deviations_text: 'Accepted deviations, which change no verdict: {count}.'
waivers_text: 'Tests with a standing rule switched off: {count}.'
more_failures: 'Further failed clauses: {count}. See section 2.'
pass: Pass
fail: Fail
error: Bench error
inconclusive: Inconclusive
conditional_pass: Conditional pass
conditional_fail: Conditional fail
not_tested: Not tested
not_applicable: Not applicable
'yes': 'yes'
'no': 'no'
none: None
not_recorded: Not recorded
clauses: Clauses
tests: Tests
particulars: Item, method and equipment
customer: Customer
maker: Maker
type: Type
on_bench: Bench
serial: Serial number
firmware: Firmware
condition: Condition as received
received: Received
crossing: Crossing
equipment: Equipment
dates: Dates of test
place: Place
conditions: Conditions
operator: Operator
witnesses: Witnesses
documents: Requirements
test_method: Method
outside_text: The unit was recorded elsewhere, and that recording is judged. The rig gave no stimulus and proved no wiring.
method_text: 'Events and faults are played at the unit''s wires, and its responses are recorded on one
  clock and judged against each clause. Plan: {plans}.'
sampling: Sampling
sampling_text: 'None: the one unit was tested as supplied.'
external: External providers
external_text: A clause with the method "document" rests on the attached document, and not on a test made
  here.
decision_rule: Decision rule
rule_four_way: Four-way statement (ILAC-G8:09/2019, 4.2.3), with a guard band equal to the expanded uncertainty
  U. A reading nearer its limit than U is a conditional pass or a conditional fail, and leaves its clause
  inconclusive. The risk of a false pass is under 2.5% for a reading.
rule_guard_band: Binary statement with a guard band equal to the expanded uncertainty U (ILAC-G8:09/2019,
  4.2.2). A reading passes only if it lies inside its limit by U. The risk of a false pass is under 2.5%
  for a reading.
rule_simple: Simple acceptance (ILAC-G8:09/2019, 4.2.1). A reading passes if it lies inside its limit,
  whatever its uncertainty. The risk of a false pass is up to 50% for a reading at its limit.
runs: Runs
run: Run
started: Started
plan_and_bench: Plan, bench and options
bench_time: Bench time
instruments: Instruments
role: Role
identity: Identity, as it reported
calibration_due: Calibration due
certificate: Certificate
software: Software
exceptions: Failures, deviations and retests
exceptions_intro: A deviation records that somebody accepted a failure; the verdict stands. T numbers
  lead to the readings in section 6.
deviation_text: 'Deviation, accepted by {by} on {on}: {reason}'
deviation_mark: deviation
retest_mark: on retest
before_retest: failed in run {run}
more_tests: 'Further tests in which it failed: {count}.'
repaired_text: It failed at first, and has since passed.
other_attempt: Attempt in run
counted_attempt: The attempt that counts, in run
untested: What was not tested
reason: Reason
why_unanswered: The operator gave no answer for the inspection or the document.
why_no_test: Some or all of its tests were not in this run.
why_sources: It follows from other clauses, which lack a pass.
why_left_out: 'These of its tests were not in this run, or not with all their cases: {names}.'
why_unread: 'No test read these of its limits: {names}.'
why_unseen: 'A check asks that an output stays at rest, and this run never saw it work: {names}.'
why_unwired: 'The bench lacks wires that the standing rules need: {names}.'
why_never_arose: 'The situation never arose for the {names}.'
why_beyond: 'The maker''s figure lies beyond its bound: {names}.'
why_demands: 'These of its demands are not shown: {names}.'
note: Note
declared: Figures that the maker declares
declared_intro: The documents leave these figures to the maker. Each has a bound, beyond which its clauses
  would demand nothing. The bounds are the catalogue's, and are in no standard. No clause passes on a figure
  that lies beyond its bound.
figure: Figure
declared_value: Declared
bound: Bound, and its reason
resting: Verdicts that rest on it
beyond: beyond its bound
no_bound: No bound is set.
matrix: Compliance matrix
matrix_intro: Each requirement is a summary; the document's own text governs. The basis is the tests (T)
  of section 6, or the clauses (→) from which the verdict follows.
clause: Clause
requirement: Requirement
method: Method
basis: Basis
verdict: Verdict
uncertainty: Uncertainty budget
uncertainty_intro: Each source is taken as rectangular. The sources combine by root sum of squares, and
  are expanded with k = 2, for a coverage of about 95%. The table gives the least certain reading of each
  kind; the journal holds the budget of every one.
kind: Kind of reading
source: Source
standard_uncertainty: Standard, u
expanded_uncertainty: Expanded, U
readings: Readings
readings_intro: In a diagram a bar is filled while its signal is true, and a numbered bracket shows where
  that reading was taken. The margin is how far a reading lies inside its limit. † marks a limit that
  the maker declared, where the document gives no figure. The standing rules below were judged on every
  recording, and appear in a test only where they were not kept.
standing_rule: Standing rule
allowed: 'Exceptions:'
waived: 'The standing rule "{rule}" was switched off: {reason}'
check: Check
reading: Reading
limit: Limit
margin: Margin
no_reading: no reading
no_breach: no breach
attachment: Attachment
lost_file: missing
lost_recording: The recording is missing or damaged, so there is no diagram.
inputs: Input files
inputs_intro: The run folder holds a copy of each, and the raw recordings. The command rig verify checks
  them, and evaluates every reading again.
file: File
signatures: Signatures
closing: The results relate only to the item tested. This report may be reproduced only in full, unless
  the laboratory agrees otherwise in writing.
tested_by: Tested by
witnessed_by: Witnessed by
authorised_by: Authorised by
name: Name
date: Date
signature: Signature
end: End of the report
inspection: Inspection
unit: Unit
maintainer: Maintenance unit
row_number: No.
activity: Activity
remarks: Remarks
position: Position
allowed_value: allowed
tried_by_rig: Tried by the rig.
form_key: A dash is neither OK nor NOK. † marks a limit that the maker declares.
recommendations_text: 'Recommendations that are missed, which fails nothing: {count}.'
methods:
  test: test
  inspection: inspection
  analysis: analysis
  document: document
  none: none
obligations:
  informative: informative
  must: mandatory
  recommended: recommended
  permitted: permitted
kinds:
  phase: One lamp lit without the other
  emission: Level in a frequency band
  delay: Time between two edges
  scope_delay: Time, by oscilloscope
  holds: Length of a breach of a state
  flash_rate: Rate of flashes or strokes
  alternation: Overlap of two lamps
  level: Analogue level
  charge: Charge
  observed: Figure from an instrument, a port or the operator
  supplied: Figure supplied by the test
sources:
  input accuracy: input accuracy
  spectral method: spectral method
  probe accuracy: probe accuracy
  sample period: sample period
  timebase: timebase
  channel delay: channel delay
  debounce: debounce
  voltage accuracy: voltage accuracy
  current accuracy: current accuracy
  ripple: ripple
  resolution: resolution, or as stated
mandatory_clauses: Mandatory clauses
count_total: In all
count_passed: Passed
count_failed: Failed
count_not_shown: Not shown
operator_steps: The operator's steps
corrections: Corrected answers
corrections_text: 'Corrections of the operator''s answers: {count}. See section 2.'
corrections_intro: The latest answer counts. The journal keeps every one.
correction_mark: answer corrected
earlier_answer: Earlier answer
later_answer: Changed to
given_at: Given
changed_at: Changed
taken_back: The answer was taken back.
origins_text: 'The operator''s steps that rest on a document from another run of the type: {count}.'
origin_text: 'This document of the type was taken from run {run} (unit: {unit}), where it was shown on
  {on}.'
no_serial: no serial number
operator_said: 'operator: {answer}'
operator_declined: 'operator: {answer}, so the permission is not used'
needs: needs {limit}
derived_from: derived from
axis_test: seconds into the test
axis_scope: seconds from the scope's trigger
watched_for: watched for {time}
from_to: '{low} to {high}'
curve_key: 'Blue: read. Black: the limit.'
mask_key: 'Black: the limit. Bars: the level that lasts; amber if inconclusive. Blue: the spectrum''s
  peaks, however brief. No line, no limit.'
no_band: No band could be read.
worst_margin: 'Worst margin: {margin} dB, at {band} ({reading}, {limit}).'
units:
  cycles: cycles
  ohm: ohm
roles:
  supply: supply
  generator: generator
  scope: scope
  meter: meter
  ac_source: ac_source
  remote: remote
options:
  -k: -k {value}
  -m: -m {value}
  --deselect: --deselect {value}
  --clause: --clause {value}
  --retest: --retest {value}
  --shuffle: --shuffle {value}
  --controller: --controller {value}
  --defect: --defect {value}
  --awkward: --awkward
  --set: --set {value}
checklist: Checklist
checklist_intro: Give the unit's serial number, and fill in the last three columns. Give each reading with its unit. Put a semicolon between the names of files.
column_place: Place
column_key: Key
column_question: What to check
column_how: How to answer
column_answer: Answer
column_note: Note
column_files: Files
how_confirm: Answer yes if this is so, and no if it is not.
how_choose: 'Choose one: {options}.'
how_reading: 'Give the reading with its unit. It needs to be {limit}.'
how_attach: This step needs a file.
how_used: Answer yes if the unit makes use of this, and no if it does not.
how_permits: Answer no if the unit does not use this.
