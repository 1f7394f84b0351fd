using System.Linq.Expressions;
using System.Reflection;
using LocationGame.Checker;

namespace LocationGame.Tests;

/// <summary>The checker's types are internal, and share names with the solver's, so they are reached by reflection.</summary>
internal static class Internals
{
    public static object New(string type, params object[] arguments) =>
        Activator.CreateInstance(Named(type), arguments);

    public static Array ArrayOf(string type, IEnumerable<object> items)
    {
        object[] all = [.. items];
        var array = Array.CreateInstance(Named(type), all.Length);
        all.CopyTo(array, 0);
        return array;
    }

    public static T Get<T>(object owner, string name) => (T)owner.GetType().GetProperty(name).GetValue(owner);

    /// <summary>Goes through an expression, since plain reflection cannot turn an array into a span.</summary>
    public static object Call(object owner, string name, params object[] arguments)
    {
        MethodInfo method = owner.GetType().GetMethod(name);
        MethodCallExpression call = Expression.Call(
            Expression.Constant(owner),
            method,
            method
                .GetParameters()
                .Zip(arguments, (to, from) => Expression.Convert(Expression.Constant(from), to.ParameterType))
        );
        return Expression.Lambda<Func<object>>(Expression.Convert(call, typeof(object))).Compile()();
    }

    public static Type Named(string type) => typeof(CheckResult).Assembly.GetType($"LocationGame.Checker.{type}");
}
