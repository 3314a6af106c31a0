function test_trust()
warning('off', 'all');
x = fraceeg.generate('fgn', 4096, 'hurst', 0.5) .* fraceeg.generate('pmodel', 4096, 'p', 0.3);
r = fraceeg.mfdfa(x, 'surrogates', 19, 'bootstrap', 50, 'q', -2:2);
assert(r.surrogate.intermittency.p, 0.05);
assert(size(r.interval.hurst), [5, 2]);
assert(all(r.interval.hurst(:, 1) < r.hurst.' & r.hurst.' < r.interval.hurst(:, 2)));
T = fraceeg.analyze(x, 'surrogates', 19, 'bootstrap', 50, 'q', -2:2);
assert([T.mfdfa.width_p, T.mfdfa.width_low], [r.surrogate.width.p, r.interval.width(1)]);
assert(~isempty(strfind(T.paragraph, '19 IAAFT surrogates')));
twinned = fraceeg.mfdfa(x, 'twins', 8, 'q', -2:2);
assert(twinned.excess.width, twinned.width - twinned.twins.width, 1e-12);
assert(twinned.excess.intermittency > 0 && twinned.excess.h2 == 0);
assert(getfield(fraceeg.analyze(x, 'twins', 8, 'q', -2:2), 'mfdfa').width_excess, twinned.excess.width, 1e-12);
walk = fraceeg.dfa(cumsum(x), 'scales', 'auto', 'convert', 'auto');
assert(walk.conversion.shift == 1 && walk.scaling.samples(2) == walk.scales(end));
verdict = fraceeg.check(x, 'srate', 256);
assert(verdict.findings(end).result, 'beaten');
assert(getfield(fraceeg.mfdfa(x, verdict.settings), 'scales'), verdict.settings.scales);
end
