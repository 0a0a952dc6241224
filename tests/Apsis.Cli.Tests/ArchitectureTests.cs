using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using ArchUnitNET.xUnit;
using static ArchUnitNET.Fluent.ArchRuleDefinition;
using Assembly = System.Reflection.Assembly;

namespace Apsis.Cli.Tests;

/// <summary>The boundaries between the projects.</summary>
public sealed partial class ArchitectureTests
{
    /// <summary>A project may use only those of a lower layer.</summary>
    private static readonly Dictionary<string, int> Layers = new()
    {
        ["Dynamics"] = 0,
        ["Analysis"] = 1,
        ["Catalog"] = 2,
        ["Ingest"] = 3,
        ["Reports"] = 3,
        ["Pipeline"] = 4,
        ["Cli"] = 5,
    };

    private static readonly Architecture Product = new ArchLoader().LoadAssemblies([.. Layers.Keys.Select(AssemblyOf)]).Build();

    public static TheoryData<string> Projects => [.. Layers.Keys];

    public static TheoryData<string> PureProjects => ["Dynamics", "Analysis"];

    [Theory]
    [MemberData(nameof(Projects))]
    public void References_point_one_way(string project)
    {
        foreach (string other in Layers.Keys.Where(other => other != project && Layers[other] >= Layers[project]))
        {
            Types().That().ResideInAssembly(AssemblyOf(project))
                .Should().NotDependOnAny(Types().That().ResideInAssembly(AssemblyOf(other))).Check(Product);
        }

        IEnumerable<string> friends =
            AssemblyOf(project).GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName);
        Assert.DoesNotContain("apsis", friends);
        Assert.All(Layers.Keys.Where(other => friends.Contains($"Apsis.{other}")), other => Assert.True(Layers[other] > Layers[project]));
    }

    [Fact]
    public void Only_the_catalog_talks_to_the_database()
    {
        const string Database = @"^(Dapper|SQLitePCL|Microsoft\.Data\.Sqlite)\.|\.BulkStatement$";
        Assert.NotEmpty(Types().That().DependOnAny(Types(true).That().HaveFullNameMatching(Database)).GetObjects(Product));
        Types().That().DoNotResideInAssembly(AssemblyOf("Catalog"))
            .Should().NotDependOnAny(Types(true).That().HaveFullNameMatching(Database)).Check(Product);
    }

    [Fact]
    public void No_other_project_has_SQL_in_its_source()
    {
        IEnumerable<string> files = ((string[])["src", "ingest"])
            .SelectMany(folder => Directory.EnumerateFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories));
        ILookup<bool, string> withSql =
            files.Where(file => Sql().IsMatch(File.ReadAllText(file))).ToLookup(file => file.Contains("Apsis.Catalog"));
        Assert.NotEmpty(withSql[true]);
        Assert.Empty(withSql[false]);
    }

    [Theory]
    [MemberData(nameof(PureProjects))]
    public void Physics_and_analysis_touch_no_file_network_or_clock(string project)
    {
        const string Outside = @"^System\.(IO\.|Net\.|Console$|TimeProvider$|Diagnostics\.(Stopwatch|Process)$)";
        const string AmbientState = @"System\.(DateTime(Offset)?::get_(Now|UtcNow|Today)|Environment::(get_TickCount|GetEnv)"
            + @"|Random::(get_Shared|\.ctor\(\))|Guid::NewGuid)";
        Types().That().ResideInAssembly(AssemblyOf(project))
            .Should().NotDependOnAny(Types(true).That().HaveFullNameMatching(Outside)).Check(Product);
        IEnumerable<string> CallsIn(string name) => Types().That().ResideInAssembly(AssemblyOf(name)).GetObjects(Product)
            .SelectMany(type => type.Dependencies).OfType<ArchUnitNET.Domain.Dependencies.MethodCallDependency>()
            .Select(call => call.TargetMember.FullName).Where(method => Regex.IsMatch(method, AmbientState));
        Assert.NotEmpty(CallsIn("Pipeline"));
        Assert.Empty(CallsIn(project));
    }

    [Theory]
    [MemberData(nameof(PureProjects))]
    public void Physics_and_analysis_have_no_mutable_static(string project)
    {
        const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

        // The compiler keeps delegates in statics of types whose names begin with an angle bracket.
        Assert.Empty(
            from type in AssemblyOf(project).GetTypes()
            where !type.Name.StartsWith('<')
            from field in type.GetFields(Statics)
            where !field.IsLiteral && (!field.IsInitOnly || field.FieldType.Namespace == "System.Collections.Concurrent")
            select $"{type}.{field.Name}");
    }

    private static Assembly AssemblyOf(string project) => Assembly.Load(project == "Cli" ? "apsis" : $"Apsis.{project}");

    [GeneratedRegex(@"\b(SELECT\s[^;]*\sFROM\s|INSERT (OR \w+ )?INTO |DELETE FROM |UPDATE \w+ SET |PRAGMA )")]
    private static partial Regex Sql();
}
