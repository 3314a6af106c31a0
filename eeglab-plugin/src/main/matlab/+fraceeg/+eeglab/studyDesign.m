function options = studyDesign(STUDY)
%STUDYDESIGN The question that a STUDY's current design asks, as options.

options = {};
design = fraceeg.eeglab.currentDesign(STUDY);
if ~isfield(design, 'variable') || ~all(isfield(design.variable, {'label', 'value'}))
  return
end
factors = design.variable(arrayfun(@isFactor, design.variable));
if isempty(factors)
  return
end
within = arrayfun(@(factor) isWithin(STUDY.datasetinfo, factor.label), factors);
[~, first] = max(within);
options = {'by', factors(first).label};
states = cellfun(@(level) {strjoin(level, '+')}, fraceeg.eeglab.levels(factors(first).value));
% With all states in the design, the core puts rest or the like first.
if ~isfield(STUDY.datasetinfo, options{2}) || ...
    ~isempty(setxor(states, setdiff(fraceeg.eeglab.texts({STUDY.datasetinfo.(options{2})}), {''})))
  options = [options, {'states', states}];
end
for other = reshape(design.variable, 1, [])
  if ~isempty(other.label) && ~strcmp(other.label, options{2}) && ~isfield(STUDY.datasetinfo, other.label)
    warning('fraceeg:designIgnored', ['The design''s variable %s is one of trials, and only one such is used. ' ...
      'Trials with any value of it are pooled. To leave some out, remove them from the datasets.'], other.label);
  end
end
if any(within) && ~all(within)
  options = [options, {'between', factors(find(~within, 1)).label}];
end
end

function yes = isFactor(variable)
yes = ~isempty(variable.label) && ~ischar(variable.value) && numel(variable.value) > 1 ...
  && ~(isfield(variable, 'vartype') && strcmpi(variable.vartype, 'continuous'));
end

function yes = isWithin(datasets, name)
% A variable of the trials is no field of the datasets.
yes = ~isfield(datasets, name);
if ~yes
  people = fraceeg.eeglab.texts({datasets.subject});
  yes = numel(unique(strcat(people, '|', fraceeg.eeglab.texts({datasets.(name)})))) > numel(unique(people));
end
end
