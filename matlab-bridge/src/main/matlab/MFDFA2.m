function [Ht, Htbin, Ph, Dh] = MFDFA2(signal, scale, m, Fig)
%MFDFA2 Local Hurst exponents and their spectrum, called as Ihlen's function.
%   [Ht,Htbin,Ph,Dh] = MFDFA2(SIGNAL, SCALE, M, FIG)
%
%     SIGNAL  a vector of noise-like samples
%     SCALE   the lengths of the sliding window, in samples; odd ones work best
%     M       the order of the polynomial that is taken out of each window
%     FIG     1 draws the figure; 0, or leaving it out, does not
%
%     Ht      local exponents, SCALE by time. The first column is centred on
%             sample floor(max(SCALE)/2) + 1.
%     Htbin   the centres of the bins of Ht
%     Ph      the share of Ht in each bin
%     Dh      the spectrum; -Inf for an empty bin
%
%   The numbers are those of the function that comes with Ihlen (2012),
%   Front. Physiol. 3, 141, except that Ht is NaN where the signal is flat.
%   That raises a warning, as do other reasons for doubt.
%
%   Example
%     [Ht, Htbin, Ph, Dh] = MFDFA2(randn(1, 8000), 7:2:17, 2, 1);
%
%   See also MFDFA1, fraceeg.localhurst.

if nargin < 3 || isempty(scale) || isempty(m)
  error('fraceeg:badSetting', ['MFDFA2 needs signal, scale and m. ' ...
    'fraceeg.localhurst(signal) chooses them for you.']);
end
r = fraceeg.internal.estimate('MFDFA2', signal, {'scale', scale, 'm', m});
Ht = r.Ht;
Htbin = r.Htbin;
Ph = r.Ph;
Dh = r.Dh;
if nargin > 3 && isequal(Fig, 1)
  r.signal = signal;
  fraceeg.plot(r);
end
end
