function words = finding(name, tag)
% All text in the window of findings, or in that with another tag. It stays open.
if nargin < 2
  tag = 'fraceeg finding';
end
fig = findall(0, 'Type', 'figure', 'Tag', tag);
assert(isscalar(fig), '%d windows of findings are open.', numel(fig));
screenshot(fig, name);
words = strjoin(cellfun(@(part) {strjoin(strtrim(cellstr(get(findall(fig, 'Tag', part), 'String'))(:).'), ' ')}, {'headline', 'details'}), ' ');
end
