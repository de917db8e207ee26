using ViscosityKernel.Expressions;
using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.ModelFile;

/// <summary>Refuses a model whose keys are each valid, but which makes no sense as a whole.</summary>
internal static class ModelChecks
{
    public static void Run(ModelDefinition model, ModelExpressions expressions)
    {
        foreach (Block block in Block.All.Where(block => model[block] is not null && expressions.ResultOf(block) is null))
        {
            throw new ModelException(block.Key, $"the block has no effect: nothing reads {block.Result}. Use it in a later block, or remove it");
        }

        foreach (InputQuantity input in model.Quantities.OwnInputs.Where(input => !expressions.Takes(input)))
        {
            throw new ModelException($"{OwnInputs.Key}.{input.Name}", "the input has no effect: no formula reads it. Use it, or remove it");
        }

        if (model.Limits.ClampsTemperature && !expressions.Reads(Variables.T))
        {
            throw new ModelException(Limits.Key, "TMin and TMax (in K) have no effect: nothing depends on T");
        }

        foreach (BoundLaw law in model.Laws)
        {
            // A key that stands for another comes first, so that the message names the one that the user wrote.
            IEnumerable<Parameter> standIns = law.Law.Parameters.Select(parameter => parameter.Alternative?.Key).OfType<Parameter>();
            foreach (Parameter parameter in standIns.Concat(law.Law.Parameters).Union(law.Block.CommonParameters).Where(law.Has))
            {
                RefuseWrongSign($"{law.Block.Key}.{parameter.Name}", parameter, expressions.ValueOf(law.Block, parameter));
            }

            foreach (Requirement requirement in law.Law.Requirements)
            {
                Expr margin = law.Evaluate(requirement.Margin, (name, reader) =>
                    name == Variables.T && requirement.AtTemperature is { } t ? t : expressions.Variable(name, reader));
                if (margin.IsConstant ? !(margin.Offset > 0) : margin.IsMultipleOf(Op.Exp2) && margin.Scale < 0)
                {
                    throw law.Section.Error(requirement.Key, requirement.Otherwise + law.Law.Parameters.First(key => key.Name == requirement.Key).Hint);
                }
            }
        }

        if (expressions.Density is { } density)
        {
            RefuseWrongSign(ModelDefinition.DensityKey.Name, ModelDefinition.DensityKey, density);
        }
    }

    /// <summary>A formula that folds to a constant, or to a multiple of aT, is in or out of range for every cell alike.</summary>
    private static void RefuseWrongSign(string path, Parameter parameter, Expr value)
    {
        bool wrong = value.IsConstant
            ? !parameter.Bounds.Contains(value.Offset)
            : !double.IsFinite(value.Scale) || (value.IsMultipleOf(Op.Exp2) && value.Scale < 0 && parameter.Bounds.Low >= 0);
        if (wrong)
        {
            throw new ModelException(path, $"the formula is out of range in every cell: it must be {parameter.Bounds}{parameter.Hint}");
        }
    }
}
