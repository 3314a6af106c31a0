function test_figures()
randn('state', 4);
x = randn(1, 4000);
MFDFA1(x, [16, 32, 64, 128], -3:3, 1, 0);
assert(isempty(findall(0, 'Type', 'figure')));
Hq = MFDFA1(x, [16, 32, 64, 128], -3:3, 1, 1);
assert(numel(panels()), 4);
assert(any(cellfun(@(y) isequal(y, Hq), get(findall(gcf, 'Type', 'line'), 'YData'))));
MFDFA2(x, 7:2:17, 1, 1);
assert(numel(panels()), 6);
fraceeg.plot(fraceeg.mfdfa(x, 'q', 2));
fraceeg.plot(fraceeg.analyze([x; x]), 'h2');
assert_fails('badSetting', @() fraceeg.plot(fraceeg.analyze(x), 'mfdfa.widht'), 'mfdfa_width');

toolbox = fileparts(which('MFDFA1'));
files = [dir(fullfile(toolbox, '*.m')); dir(fullfile(toolbox, '+fraceeg', '*.m'))];
for file = files(~strcmp({files.name}, 'Contents.m')).'
  text = fileread(fullfile(file.folder, file.name));
  example = regexp(text, '%   Example\n((%     [^\n]*\n)+)', 'tokens', 'once');
  assert(~isempty(example) && isempty(strfind(text, '%<')), 'The help of %s is incomplete.', file.name);
  run_example(regexprep(example{1}, '^%', '', 'lineanchors'));
  drawnow();
  close('all');
end
end

function found = panels()
found = findall(gcf, 'Type', 'axes', '-not', 'Tag', 'key');
end

function run_example(code)
eval(code);
end
