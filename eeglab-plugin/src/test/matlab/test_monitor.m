% A real stream from the menu, with no dataset: the dialog, the live figure, Stop, and the history.
start_eeglab;
global STEPS
entry = findobj('Tag', 'fraceeg monitor');
menu = entry;
while strcmp(get(menu, 'Type'), 'uimenu')
  assert(get(menu, 'Enable'), 'on');
  menu = get(menu, 'Parent');
end
STEPS = {{'Monitor a stream', 'cancel', []}};
eval(get(entry, 'Callback'));
assert(isempty(LASTCOM));
addpath(fullfile(fileparts(which('click')), 'watcher'));
STEPS = {{'never an alarm', 'pick_stream', [], 'methods', 'higuchi', 'epoch', '1', 'step', '0.5', 'duration', '60', 'out', 'it''s live', ...
   'shot', 'monitor-dialog'}, {'streams', 'names', 'amp'}};
eval(get(entry, 'Callback'));
assert(isempty(STEPS));
rmpath(fullfile(fileparts(which('click')), 'watcher'));
has(getappdata(0, 'watched'), '2 of 2 channels');
has(getappdata(0, 'watched'), 'never an alarm');
has(getappdata(0, 'watched'), 'at 100 Hz');
assert(isempty(findall(0, 'Tag', 'fraceeg live')));
assert(FRACEEG.course.end_s(end) < 50);
has(finding('monitor-finding'), 'epochs of 2 channels');
assert(exist('it''s live/report.html', 'file'), 2);

has(ALLCOM{1}, '''stream'', ''amp''');
eval(strrep(ALLCOM{1}, '''duration'', 60', '''duration'', 2'));
assert(FRACEEG.course.end_s.', 1:0.5:2);
