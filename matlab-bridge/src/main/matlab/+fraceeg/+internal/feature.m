function [values, name] = feature(T, wish)
%FEATURE The values and the column name of 'mfdfa.width', 'mfdfa_width' or 'width' in T.
%   An empty wish gives the first feature.

[names, features] = fraceeg.internal.features(T);
if ~ischar(wish) && ~isa(wish, 'string')
  error('fraceeg:badSetting', 'Give the feature by its name, such as %s.', names{1});
end
k = fraceeg.internal.call(struct('op', 'feature', 'wish', wish, 'names', {names}));
values = features{k};
name = names{k};
end
