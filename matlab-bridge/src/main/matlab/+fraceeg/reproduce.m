function S = reproduce(paper, varargin)
%FRACEEG.REPRODUCE Repeat a paper's results, and set them beside the published ones.
%   S = fraceeg.reproduce(PAPER, NAME, VALUE, ...). fraceeg.plot(S) draws its figure.
%   PAPER is ihlen, franca, domingues, li or zorick.
%
%   Options
%<reproduce>
%
%   S has notes, warnings, and these tables, each a struct of columns:
%   results, and for some papers more.
%
%   Example
%     S = fraceeg.reproduce('ihlen');
%
%   See also fraceeg.analyze, fraceeg.plot.

S = fraceeg.internal.study(struct('paper', paper), [], varargin);
end
