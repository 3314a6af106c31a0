function test_fields()
% What the dialogs ask of the core, which needs neither EEGLAB nor a display.
kmax = field('higuchi', 'kmax', '');
assert({kmax.unit, kmax.hint, kmax.isFlag}, {'samples', '30', false});
assert(field('higuchi', 'kmax', 'eeg').preset, '10');
assert(field('mfdfa', 'bothEnds', '').isFlag);
assert(field('preprocessing', 'zscore', '').choices, {'none', 'channel', 'epoch'});
assert(field('train', 'trees', '').preset, '100');
assert(field('details', 'timeRange', '').unit, 's');

assert(check('mfdfa', {'q', '-1:1', 'order', '2'}), struct('q', [-1, 0, 1], 'order', 2));
assert(check('mfdfa', {'scales', 'auto'}), struct('autoScales', true));
assert_fails('badSetting', @() check('mfdfa', {'order', '1.5'}), 'order');
end

function one = field(group, name, preset)
% A field of the dialog for signals of 300 samples.
fields = fraceeg.internal.call(struct('op', 'form', 'group', group, 'samples', [300, 300], 'srate', 100, ...
  'preset', preset));
one = fields(strcmp({fields.name}, name));
end

function values = check(group, typed)
values = fraceeg.internal.call(struct('op', 'check', 'group', group, 'options', {typed}));
end
