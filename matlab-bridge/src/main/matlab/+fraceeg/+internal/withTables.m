function S = withTables(S)
%WITHTABLES Findings from the core with each table as a field, and its text as cell arrays.

for table = fieldnames(S.tables).'
  S.(table{1}) = structfun(@expanded, S.tables.(table{1}), 'UniformOutput', false);
end
S = rmfield(S, 'tables');
end

function column = expanded(column)
if iscell(column)
  column = reshape(column{1}(column{2}), [], 1);
end
end
