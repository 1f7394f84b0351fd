using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LocationGame.Tests;

public class ShippedDocumentationTests
{
    [Test]
    public void TheXmlFileDocumentsThePublicMembersAndNoOthers(
        [Values("Geometry", "Equilibria", "Formats", "Checker", "Experiments")] string library
    )
    {
        string path = Path.Combine(AppContext.BaseDirectory, $"LocationGame.{library}");
        var compilation = CSharpCompilation.Create(
            "outsider",
            references: ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
                .Split(Path.PathSeparator)
                .Select(file => MetadataReference.CreateFromFile(file))
        );
        string[] documented =
        [
            .. XDocument.Load(path + ".xml").Descendants("member").Select(member => (string)member.Attribute("name")),
        ];
        Assert.That(
            documented.Where(id =>
                !DocumentationCommentId
                    .GetSymbolsForDeclarationId(id, compilation)
                    .Any(symbol => compilation.IsSymbolAccessibleWithin(symbol, compilation.Assembly))
            ),
            Is.Empty
        );

        // Accessors, and the members that the compiler adds, have no documentation.
        IEnumerable<string> visible =
            from type in compilation
                .GlobalNamespace.GetNamespaceMembers()
                .Single(space => space.Name == "LocationGame")
                .GetNamespaceMembers()
                .Single(space => space.Name == library)
                .GetTypeMembers()
            where type.DeclaredAccessibility == Accessibility.Public
            from member in type.GetMembers().Prepend(type)
            where
                member.DeclaredAccessibility == Accessibility.Public
                && member is not IMethodSymbol { MethodKind: MethodKind.PropertyGet or MethodKind.PropertySet }
                && member is not IMethodSymbol { MethodKind: MethodKind.Constructor, Parameters: [] }
                && !member
                    .GetAttributes()
                    .Any(attribute => attribute.AttributeClass.Name == "CompilerGeneratedAttribute")
            select member.GetDocumentationCommentId();
        Assert.That(visible.Except(documented), Is.Empty);
    }
}
