function kept = studySelection(STUDY, options)
%STUDYSELECTION Which of a STUDY's datasets its current design takes: by its subjects, and by each of its variables.
%   Where OPTIONS give by and states, those choose among that variable's values instead.

info = STUDY.datasetinfo;
kept = true(1, numel(info));
design = fraceeg.eeglab.currentDesign(STUDY);
if isfield(design, 'cases') && isfield(design.cases, 'value') && iscell(design.cases.value)
  listed = ismember(fraceeg.eeglab.texts({info.subject}), fraceeg.eeglab.texts(design.cases.value));
  kept = listed | ~any(listed);
end
if ~isfield(design, 'variable') || ~all(isfield(design.variable, {'label', 'value'}))
  return
end
for variable = reshape(design.variable, 1, [])
  selects = ~isempty(variable.label) && ~isempty(variable.value) && isfield(info, variable.label) ...
    && ~(strcmpi(variable.label, fraceeg.eeglab.option(options, 'by')) && ~isempty(fraceeg.eeglab.option(options, 'states'))) ...
    && ~(isfield(variable, 'vartype') && strcmpi(variable.vartype, 'continuous'));
  if selects
    levels = fraceeg.eeglab.levels(variable.value);
    kept = kept & ismember(fraceeg.eeglab.texts({info.(variable.label)}), [levels{:}]);
  end
end
if ~any(kept)
  error('fraceeg:badInput', 'The STUDY''s current design selects none of its datasets. Choose another design, or edit this one.');
elseif ~all(kept)
  fprintf('FracEEG: the STUDY''s current design takes %d of its %d datasets.\n', nnz(kept), numel(kept));
end
end
