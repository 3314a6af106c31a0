function [options, subjects] = studyDesign(STUDY)
%STUDYDESIGN The question that a STUDY's current design asks, as options, and the SUBJECTS that it names.

options = {};
subjects = {};
if ~all(isfield(STUDY, {'design', 'currentdesign'})) || ~isscalar(STUDY.currentdesign) ...
    || ~any(STUDY.currentdesign == 1:numel(STUDY.design))
  return
end
design = STUDY.design(STUDY.currentdesign);
if isfield(design, 'cases') && isfield(design.cases, 'value') && iscell(design.cases.value)
  subjects = fraceeg.eeglab.texts(design.cases.value);
end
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
states = cellfun(@(value) {joined(value)}, reshape(asCell(factors(first).value), 1, []));
% With all states in the design, the core puts rest or the like first.
if ~isfield(STUDY.datasetinfo, options{2}) || ...
    ~isempty(setxor(states, setdiff(fraceeg.eeglab.texts({STUDY.datasetinfo.(options{2})}), {''})))
  options = [options, {'states', states}];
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

function values = asCell(values)
if ischar(values)
  values = {values};
elseif ~iscell(values)
  values = num2cell(values);
end
end

function state = joined(value)
state = strjoin(fraceeg.eeglab.texts(reshape(asCell(value), 1, [])), '+');
end
