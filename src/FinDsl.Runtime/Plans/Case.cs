namespace FinDsl.Plans;

/// <summary>The model as it stands for some companies: the base, or a variant.</summary>
/// <param name="Codes">The codes of the category values it is for; none for the base.</param>
/// <param name="Score">The node of the score's own formula.</param>
/// <param name="Zone">A table over that score that gives a zone's position in the plan, from 1; or -1.</param>
/// <param name="Cautions">Each caution, raised where its condition is true.</param>
internal sealed record Case(IReadOnlyList<int> Codes, int Score, int Zone, IReadOnlyList<Caution> Cautions)
{
    /// <summary>
    /// The score as it is reported, from which the status follows: unknown also where a cap cannot be decided, and estimated also where
    /// a cap or an output is. With neither it is <see cref="Score"/>.
    /// </summary>
    public int FinalScore { get; init; } = Score;

    /// <summary>The zone's position after the caps. With none it is <see cref="Zone"/>.</summary>
    public int FinalZone { get; init; } = Zone;

    public IReadOnlyList<Cap> Caps { get; init; } = [];

    /// <summary>The node of each of the plan's outputs. It is unknown where there is no final score.</summary>
    public IReadOnlyList<int> Outputs { get; init; } = [];

    /// <summary>The nodes of the score, the zone and the outputs.</summary>
    public IEnumerable<int> Results => new[] { Score, Zone, FinalScore, FinalZone }.Where(node => node >= 0).Distinct().Concat(Outputs);

    public IEnumerable<int> Roots => Results.Concat(Cautions.Select(caution => caution.Condition)).Concat(Caps.Select(cap => cap.Lowers));

    /// <summary>The same case in a plan whose nodes and notes have other positions.</summary>
    public Case Moved(Func<int, int> node, Func<int, int> note) =>
        new(Codes, node(Score), node(Zone), [.. Cautions.Select(caution => new Caution(note(caution.Note), node(caution.Condition)))])
        {
            FinalScore = node(FinalScore),
            FinalZone = node(FinalZone),
            Caps = [.. Caps.Select(cap => new Cap(note(cap.Note), cap.Zone, node(cap.Value), node(cap.Lowers)))],
            Outputs = [.. Outputs.Select(node)],
        };
}

internal readonly record struct Caution(int Note, int Condition);

/// <summary>A rule that the zone is no better than some zone while a condition holds.</summary>
/// <param name="Note">Its note, raised where <paramref name="Lowers"/> is true.</param>
/// <param name="Zone">The position, from 1, of the best zone that it allows.</param>
/// <param name="Value">The named node of its condition: 1, 0 or unknown.</param>
/// <param name="Lowers">The condition that it holds and is worse than the score's own zone. It is never unknown.</param>
internal readonly record struct Cap(int Note, int Zone, int Value, int Lowers);
