function test_series()
r = fraceeg.dfa(randn(1, 999));
assert(r.settings.kernel, getenv('EXPECTED_KERNEL'));
assert(getfield(fraceeg.dfa(randn(1, 999), r.settings), 'scales'), r.scales);
% One series, in every form in which MATLAB users hold one.
global unsaved
unsaved = 42;
randn('state', 1);
x = round(9000 * randn(1, 4096));
x = max(-32768, min(32767, x));
scale = [16, 32, 64, 128];
states = warning();
classPath = javaclasspath('-dynamic');

for name = method_names()
  estimate = str2func(['fraceeg.' name{1}]);
  expected = estimate(x);
  for form = {x.', int16(x), single(x), sparse(x), reshape(x, 1, 1, [])}
    assert(isequaln(estimate(form{1}), expected), '%s on %s', name{1}, class(form{1}));
  end
  assert(isequaln(estimate(uint16(x + 32768)), estimate(x + 32768)));
  assert(isequaln(estimate(x, expected.settings), expected));
  assert_fails('matrix', @() estimate([x; x]), 'fraceeg.analyze');
  assert_fails('tooShort', @() estimate([]), '0 samples');
  assert_fails('tooShort', @() estimate(3), '1 sample');
  assert_fails('constant', @() estimate(ones(1, 4096)), 'constant');
  assert_fails('notFinite', @() estimate([x, NaN, x]), 'Sample 4097');
  assert_fails('badInput', @() estimate('eeg.edf'), 'char');
  assert_fails('badInput', @() estimate(x + 1i), 'complex');
end

[Hq, tq, hq, Dq, Fq] = MFDFA1(x, scale, -2:2, 1);
assert({size(Hq), size(tq), size(hq), size(Dq), size(Fq)}, {[1, 5], [1, 5], [1, 4], [1, 4], [5, 4]});
assert(MFDFA1(int16(x.'), int32(scale.'), (-2:2).', uint8(1), false), Hq);
assert(getfield(fraceeg.mfdfa(x, 'Q', -2:2, 'SCALES', scale), 'hurst'), Hq);
[one, ~, none, ~, row] = MFDFA1(x, scale, 2, 1);
assert({one, size(none), row}, {Hq(5), [1, 0], Fq(5, :)}, -1e-12);
assert(size(MFDFA2(x, 7, 1)), [1, 4090]);
assert(MFDFA2(int16(x.'), [7; 9], 1), MFDFA2(x, [7, 9], 1));

assert_fails('matrix', @() MFDFA1([x; x], scale, -2:2, 1), 'fraceeg.analyze');
assert_fails('tooShort', @() MFDFA1(x, [16, 5000], -2:2, 1), '(5000)');
assert_fails('badSetting', @() MFDFA1(x, [16.5, 32], -2:2, 1), 'whole numbers');
assert_fails('badSetting', @() MFDFA2(x, 7:2:17, 3.7), '3.7');
assert_fails('badSetting', @() fraceeg.mfdfa(x, 'ordre', 2), 'Did you mean ''order''?');
assert_fails('badSetting', @() fraceeg.mfdfa(x, 'order'), 'no value');
assert(isequal(warning(), states) && isequal(javaclasspath('-dynamic'), classPath) && unsaved == 42);

warning('error', 'fraceeg:unevenQ');
assert_fails('unevenQ', @() MFDFA1(x, scale, [-3, 0, 1], 1), 'true spacing');
warning('error', 'fraceeg:flat');
x(101:132) = 5;
assert_fails('flat', @() MFDFA1(x, scale, -2:2, 1), '32 samples');
end

function names = method_names()
T = fraceeg.analyze(randn(1, 4096), 'srate', 256, 'methods', 'all');
names = T.methods;
assert(numel(names) >= 3);
end
