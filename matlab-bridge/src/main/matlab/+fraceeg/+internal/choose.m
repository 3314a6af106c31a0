function k = choose(kind, wish, names)
%CHOOSE The index of one of NAMES, given by itself in any letter case or by its number.

if isnumeric(wish)
  if ~isscalar(wish) || ~any(wish == 1:numel(names))
    error('fraceeg:badSetting', '%s must be one number from 1 to %d, but got %s.', ...
      kind, numel(names), mat2str(wish));
  end
  k = double(wish);
else
  k = fraceeg.internal.call(struct('op', 'choose', 'kind', kind, 'wish', {wish}, 'names', {names}));
end
end
