function S = tableStudy(name, results, options, write)
%TABLESTUDY Run a study on the name of a table, or on one or a cell array of results.
%   Results go to the core as a temporary table, by WRITE(file) if that is given.

if ischar(results) || isa(results, 'string')
  source = struct('file', fraceeg.internal.absolute(results));
else
  if ~iscell(results)
    results = {results};
  end
  if nargin < 4
    write = @(file) fraceeg.export(results, file);
  end
  source.file = [tempname, '.csv'];
  write(source.file);
  remove = onCleanup(@() delete(source.file));
  if ~all(cellfun(@(T) isequal(T.settings, results{1}.settings), results)) && strcmp(name, 'train')
    error('fraceeg:settingsDiffer', 'The results have different settings. Analyse them alike.');
  end
  kinds = cellfun(@(T) T.inForce, results, 'UniformOutput', false);
  source.options = {results{1}.settings};
  source.inForce = [kinds{:}];
end
S = fraceeg.internal.study(struct('study', name, 'source', source), [], options);
end
