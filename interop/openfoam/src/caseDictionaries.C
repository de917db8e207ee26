// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseDictionaries.H"

#include "IFstream.H"
#include "OSspecific.H"
#include "Pstream.H"
#include "dynamicCode.H"

#include <algorithm>
#include <memory>

namespace Foam
{
namespace visc
{
namespace
{

//- Gives a global setting another value until the end of a scope.
template<class Value>
class scopedSetting
{
    Value& setting_;
    const Value former_;

public:

    scopedSetting(Value& setting, const Value value)
    :
        setting_(setting),
        former_(setting)
    {
        setting_ = value;
    }

    ~scopedSetting()
    {
        setting_ = former_;
    }
};


//- Turns one kind of fatal error into an exception until the end of a scope.
class scopedThrowing
{
    error& kind_;
    bool wasThrowing_ = false;

public:

    explicit scopedThrowing(error& kind)
    :
        kind_(kind)
    {
        #ifdef OPENFOAM
        wasThrowing_ = kind_.throwing();
        #endif
        kind_.throwExceptions();
    }

    ~scopedThrowing()
    {
        if (!wasThrowing_)
        {
            kind_.dontThrowExceptions();
        }
    }
};


//- A phase's file has the phase's name as its extension.
bool isPropertiesFile(const fileName& file)
{
    static const char* const stems[] =
    {
        "transportProperties", "turbulenceProperties", "thermophysicalProperties",
        "momentumTransport", "physicalProperties"
    };
    return file.ext() != "orig" && std::count(std::begin(stems), std::end(stems), std::string(file.lessExt()));
}


//- Null if it is no dictionary.
std::unique_ptr<dictionary> tryToRead(const fileName& file, const bool expandsMacros)
{
    const scopedSetting<int> macros(entry::disableFunctionEntries, !expandsMacros);
    // #calc and #codeStream would compile and run the case's code a second time.
    const scopedSetting<int> noCode(dynamicCode::allowSystemOperations, 0);
    // An #include would wait for the other ranks.
    const scopedSetting<bool> serial(UPstream::parRun(), false);
    const scopedThrowing errors(FatalError), inputErrors(FatalIOError);
    try
    {
        IFstream stream(file);
        return std::unique_ptr<dictionary>(new dictionary(stream));
    }
    catch (const std::exception&)
    {
        return nullptr;
    }
}

}


void forEachPropertiesFile
(
    const fileName& casePath,
    const std::function<void(const fileName& file, const dictionary& contents)>& visit
)
{
    #ifdef OPENFOAM
    const auto folderType = fileName::DIRECTORY, fileType = fileName::FILE;
    #else
    const auto folderType = Foam::fileType::directory, fileType = Foam::fileType::file;
    #endif

    fileNameList folders(1, casePath/"constant");
    for (const fileName& region : readDir(casePath/"constant", folderType))
    {
        folders.append(casePath/"constant"/region);
    }

    for (const fileName& folder : folders)
    {
        for (const fileName& name : readDir(folder, fileType))
        {
            if (!isPropertiesFile(name))
            {
                continue;
            }
            std::unique_ptr<dictionary> contents = tryToRead(folder/name, true);
            if (!contents)
            {
                contents = tryToRead(folder/name, false);
            }
            if (contents)
            {
                visit(folder/name, *contents);
            }
        }
    }
}

}
}
