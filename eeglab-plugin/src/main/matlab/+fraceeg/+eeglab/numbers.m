function values = numbers(records, name)
%NUMBERS A field of events or channels as a row of doubles, with NaN where it is no single number.

values = NaN(1, numel(records));
if isfield(records, name)
  items = {records.(name)};
  given = cellfun(@isnumeric, items) & cellfun('prodofsize', items) == 1;
  values(given) = cellfun(@double, items(given));
end
end
