# gcc falls back to scalar calls without a word, which would flatter our ratio.
execute_process(COMMAND ${NM} --undefined-only ${ARCHIVE} OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
string(REPLACE "," ";" functions ${FUNCTIONS})
foreach(function ${functions})
    if(NOT symbols MATCHES "${PREFIX}${function}\n")
        message(${SEVERITY} "The libmvec peers never call ${PREFIX}${function}: gcc did not vectorise them at full width.")
    endif()
endforeach()
