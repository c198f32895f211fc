using System.CommandLine;
using FinDsl.Analysis.Impact;
using FinDsl.Cli.Options;
using FinDsl.Cli.Terminals;
using FinDsl.Statements;

namespace FinDsl.Cli.Reviews;

/// <summary>The statements of a review under both versions: read once if they read alike, and else by each version's own labels.</summary>
internal sealed class ReviewData
{
    private const int MostOldLosses = 20;

    private static readonly LocalText ReadOnce = new(
        "Labels, aliases, units or categories changed, and the data is a pipe, or an option names what only one version has. It is read "
        + "once, as the new version declares them, so the figures leave out what the old version would have read differently.",
        "Zmieniły się etykiety, aliasy, jednostki lub kategorie, a dane są potokiem albo opcja wymienia coś, co ma tylko jedna wersja. "
        + "Czytane są więc raz, według nowej wersji, i liczby pomijają to, co stara wersja odczytałaby inaczej.");

    private readonly Terminal _terminal;
    private readonly StatementFeed _feed;

    /// <summary>What the old version left out, less what the new one has been heard to.</summary>
    private readonly HashSet<Finding> _oldLosses = [];

    public ReviewData(Review review, InputOptions data, ParseResult arguments, Terminal terminal, bool strict)
    {
        _terminal = terminal;
        var choices = data.Choices(arguments);
        var readsTwice = review.Difference.ReadsDifferently && data.CanReadTwice(arguments)
            && choices.Suits(review.OldModelsToRead()) && choices.Suits(review.NewModelsToRead());
        if (!readsTwice)
        {
            _feed = data.Read(arguments, terminal, review.ModelsToRead());
            if (review.Difference.ReadsDifferently)
                terminal.Messages.Warning(ReadOnce);
            Shifts = Shift.All(review.Difference.Models, _feed.Batches(), strict);
            return;
        }

        var piped = data.Paths(arguments).Contains(InputFile.StandardInput) ? ReadAll(terminal.Input) : [];
        var silent = new Terminal(new MemoryStream(piped), Stream.Null, Stream.Null);
        var old = data.Read(arguments, silent, review.OldModelsToRead(), reading => reading with { Hear = HearOld });
        var results = new OldResults(review.Difference.Models, old.BatchesIfAny(), strict);
        _feed = data.Read(arguments, terminal, review.NewModelsToRead(), reading => reading with
        {
            StandardInput = new MemoryStream(piped),
            Hear = reading.Hear + (finding => _oldLosses.Remove(finding)),
        });
        Shifts = results.Against(_feed.Batches());
    }

    /// <summary>To go through once.</summary>
    public IEnumerable<Shift> Shifts { get; }

    public ExitCode Conclude()
    {
        foreach (var loss in _oldLosses.Take(MostOldLosses))
        {
            var (place, message) = (loss.Place.Text, loss.Message);
            _terminal.Messages.Warning(new($"In the old version, {place}: {message}", $"W starej wersji, {place}: {message}"));
        }
        if (_oldLosses.Count - MostOldLosses is > 0 and var more)
        {
            _terminal.Messages.Remark(new(
                $"Messages about the old version not shown: {more}.", $"Niepokazane komunikaty o starej wersji: {more}."));
        }
        return _feed.Conclude();
    }

    private static byte[] ReadAll(Stream input)
    {
        using var copy = new MemoryStream();
        input.CopyTo(copy);
        return copy.ToArray();
    }

    private void HearOld(Finding finding)
    {
        if (finding.Loss != Loss.None)
            _oldLosses.Add(finding);
    }
}
