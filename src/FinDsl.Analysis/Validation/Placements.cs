using System.Runtime.InteropServices;

namespace FinDsl.Analysis.Validation;

/// <summary>
/// DeLong's placements: for a company, the share of the other kind that it is on the right side of. A tie counts as half. They are kept
/// as steps, since a placement changes only where the other kind has a score.
/// </summary>
internal sealed class Placements
{
    private readonly Staircase _ofFailed = new(), _ofSurvivors = new();

    public Placements(Ranks ranks)
    {
        long failedBelow = 0, survivedBelow = 0;
        foreach (var tie in ranks.Ties())
        {
            if (tie.Failed > 0)
                _ofFailed.Add(tie.Score, 1 - (survivedBelow + tie.Survived / 2.0) / ranks.Survived.Count);
            if (tie.Survived > 0)
                _ofSurvivors.Add(tie.Score, (failedBelow + tie.Failed / 2.0) / ranks.Failed.Count);
            (failedBelow, survivedBelow) = (failedBelow + tie.Failed, survivedBelow + tie.Survived);
        }
    }

    /// <summary>For some of the companies that were ranked, all of one kind.</summary>
    public double[] Of(double[] scores, bool failed) => (failed ? _ofFailed : _ofSurvivors).At(scores);

    private sealed class Staircase
    {
        private readonly List<double> _starts = [], _heights = [];

        public void Add(double start, double height)
        {
            if (_heights.Count > 0 && _heights[^1] == height)
                return;
            _starts.Add(start);
            _heights.Add(height);
        }

        /// <summary>
        /// Binary searches, side by side and with no branch on a score. One alone would wait for memory at every halving.
        /// </summary>
        public double[] At(double[] scores)
        {
            var starts = CollectionsMarshal.AsSpan(_starts);
            var steps = new int[scores.Length];
            for (var left = starts.Length; left > 1; left -= left / 2)
            {
                var half = left / 2;
                for (var i = 0; i < scores.Length; i++)
                    steps[i] += half * (starts[steps[i] + half] <= scores[i] ? 1 : 0);
            }
            return Array.ConvertAll(steps, step => _heights[step]);
        }
    }
}
