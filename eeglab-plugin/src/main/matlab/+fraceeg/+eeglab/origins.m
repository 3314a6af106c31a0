function [leading, cells] = origins(EEG, about, further)
%ORIGINS The columns that say which dataset a row is from, and a row of their CELLS for each.
%   With FURTHER, also the variables that a STUDY has of its own, such as age.

leading = {'file', 'subject', 'group', 'condition', 'session'};
if nargin > 2 && further && ~isfield(about, 'data')
  own = setdiff(fieldnames(about).', [leading, {'filepath', 'filename', 'index', 'comps', 'ncomps', 'trialinfo'}]);
  leading = [leading, own(cellfun(@(name) ~all(cellfun('isempty', fraceeg.eeglab.texts({about.(name)}))), own))];
end
cells = repmat({''}, numel(EEG), numel(leading));
for k = 1:numel(EEG)
  names = {field(EEG(k), 'filename'), field(EEG(k), 'setname'), sprintf('dataset %d', k)};
  cells(k, :) = [names(find(~cellfun('isempty', names), 1)), ...
                 cellfun(@(name) field(about(k), name), leading(2:end), 'UniformOutput', false)];
  if any(strcmp(cells{k, 1}, cells(1:k - 1, 1)))
    cells{k, 1} = sprintf('%s#%d', cells{k, 1}, k);
  end
end
end

function value = field(record, name)
value = '';
if isfield(record, name) && ~isempty(record.(name))
  value = record.(name);
end
end
