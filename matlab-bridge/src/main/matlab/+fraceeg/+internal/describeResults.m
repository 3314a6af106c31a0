function [source, remove] = describeResults(results, write)
%DESCRIBERESULTS Give results of analyze to the core, as a table that WRITE(file) makes.
%   The file lasts as long as REMOVE does.

if ~iscell(results)
  results = {results};
end
file = [tempname, '.csv'];
write(file);
remove = onCleanup(@() delete(file));
parts = cellfun(@(T) {struct('options', {{T.settings}}, 'inForce', {T.inForce})}, results);
source = struct('file', file, 'analyses', {parts});
end
