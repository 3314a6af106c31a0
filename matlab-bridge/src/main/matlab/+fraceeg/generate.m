function x = generate(kind, varargin)
%FRACEEG.GENERATE A signal whose scaling is known.
%   X = fraceeg.generate(KIND, N, NAME, VALUE, ...) gives a row of N samples.
%   N may be left out, or given as 'length'. The same seed gives the same
%   series in every host, and rand and randn are left as they are.
%
%   Kinds, with their options
%<models>
%
%   Example
%     x = fraceeg.generate('fgn', 16384, 'hurst', 0.8, 'seed', 7);
%     r = fraceeg.dfa(x);
%     disp(r.hurst)
%
%   See also fraceeg.mfdfa, fraceeg.leaders.
if nargin < 1 || ~(ischar(kind) || isa(kind, 'string'))
  error('fraceeg:badSetting', 'Give the kind of signal first, as in fraceeg.generate(''fgn'', 1024).');
end
if ~isempty(varargin) && isnumeric(varargin{1})
  varargin = [{'length'}, varargin];
end
x = fraceeg.internal.job(struct('op', 'generate', 'kind', kind, 'options', {varargin}), [], false);
end
