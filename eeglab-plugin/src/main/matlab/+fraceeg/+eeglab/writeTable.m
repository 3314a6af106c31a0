function count = writeTable(EEG, about, number, file, overwrite)
%WRITETABLE Write an analysis of each dataset into one table, and count its rows.

leading = {'file', 'subject', 'group', 'condition', 'session'};
results = cell(1, numel(EEG));
origins = repmat({''}, numel(EEG), numel(leading));
for k = 1:numel(EEG)
  results{k} = fraceeg.eeglab.result(EEG(k), number);
  names = {field(EEG(k), 'filename'), field(EEG(k), 'setname'), sprintf('dataset %d', k)};
  origins(k, :) = [names(find(~cellfun('isempty', names), 1)), ...
    cellfun(@(name) field(about(k), name), leading(2:end), 'UniformOutput', false)];
  if any(strcmp(origins{k, 1}, origins(1:k - 1, 1)))
    origins{k, 1} = sprintf('%s#%d', origins{k, 1}, k);
  end
end
count = fraceeg.internal.writeTable(results, leading, origins, file, overwrite);
end

function value = field(record, name)
value = '';
if isfield(record, name) && ~isempty(record.(name))
  value = record.(name);
end
end
