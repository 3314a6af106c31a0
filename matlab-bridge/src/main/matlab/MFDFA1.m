function [Hq, tq, hq, Dq, Fq] = MFDFA1(signal, scale, q, m, Fig)
%MFDFA1 Multifractal detrended fluctuation analysis, called as Ihlen's function.
%   [Hq,tq,hq,Dq,Fq] = MFDFA1(SIGNAL, SCALE, Q, M, FIG)
%
%     SIGNAL  a vector of noise-like samples
%     SCALE   the segment lengths, in samples
%     Q       the moment orders
%     M       the order of the polynomial that is taken out of each segment
%     FIG     1 draws the figure; 0, or leaving it out, does not
%
%     Hq, tq  Hurst and mass exponents, a row with one for each Q
%     hq, Dq  singularity exponents and dimensions, one fewer than Q
%     Fq      fluctuation functions, Q by SCALE
%
%   The numbers are those of Ihlen (2012), Front. Physiol. 3, 141, except that
%   unevenly spaced Q use their true spacing, and flat segments are left out.
%   Both raise a warning, as do other reasons for doubt. Turn one off by its
%   identifier: warning('off', 'fraceeg:spectrumFolds').
%
%   Example
%     scale = round(2 .^ linspace(4, 10, 19));
%     [Hq, tq, hq, Dq, Fq] = MFDFA1(randn(1, 8000), scale, -5:0.1:5, 1, 1);
%
%   See also MFDFA2, fraceeg.mfdfa.

if nargin < 4 || isempty(scale) || isempty(q) || isempty(m)
  error('fraceeg:badSetting', ['MFDFA1 needs signal, scale, q and m. ' ...
    'fraceeg.mfdfa(signal) chooses them for you.']);
end
r = fraceeg.internal.estimate('MFDFA1', signal, {'scale', scale, 'q', q, 'm', m}, ...
  'only', {'method', 'Hq', 'tq', 'hq', 'Dq', 'Fq', 'q', 'scales', 'warnings'});
Hq = r.Hq;
tq = r.tq;
hq = r.hq;
Dq = r.Dq;
Fq = r.Fq;
if nargin > 4 && isequal(Fig, 1)
  fraceeg.plot(r);
end
end
