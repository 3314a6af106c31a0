function words = drawn(name)
% All text in the one figure that FracEEG has open, which is then closed.
fig = findobj('Tag', 'fraceeg');
assert(isscalar(fig), '%d figures are open.', numel(fig));
screenshot(fig, name);
words = strjoin(cellfun(@(lines) {strjoin(cellstr(lines)(:).', ' ')}, get(findall(fig, 'Type', 'text'), {'String'})), ' ');
close(fig);
pause(0.1);
end
